pub fn name(n: i32) -> u8 {
    match n {
        0 => 0,
        1 => 1,
        2 => 2,
        n if n > 5 => 3,
        _ => 9,
    }
}
