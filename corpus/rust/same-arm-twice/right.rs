pub fn name(n: i32) -> u8 {
    match n {
        0 => 0,
        1 => 1,
        2 => 2,
        7 => 4,
        _ => 9,
    }
}
