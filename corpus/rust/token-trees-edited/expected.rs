macro_rules! table {
    ($($key:literal => $value:expr),*) => { [$(($key, $value)),*] };
}

pub const SIZES: [(&str, u8); 2] = table!("small" => 2, "large" => 9);
