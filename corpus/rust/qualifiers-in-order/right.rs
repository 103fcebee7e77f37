pub const fn zero() -> u8 {
    0
}
