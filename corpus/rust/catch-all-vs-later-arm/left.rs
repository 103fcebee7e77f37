pub fn name(n: Option<u8>) -> u8 {
    match n {
        Some(0) => 0,
        _ => {
            1
        }
    }
}
