pub fn pick(n: u8) -> u8 {
    match n {
        0 => n.clamp(1, 7),
        _ => n,
    }
}
