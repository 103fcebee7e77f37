pub fn pick(n: u8) -> u8 {
    match n {
        0 => {
            n.clamp(2, 5)
        }
        _ => n,
    }
}
