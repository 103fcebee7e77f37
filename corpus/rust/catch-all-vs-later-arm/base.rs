pub fn name(n: Option<u8>) -> u8 {
    match n {
        Some(0) => 0,
        None => {
            1
        }
        Some(_) => 2,
    }
}
