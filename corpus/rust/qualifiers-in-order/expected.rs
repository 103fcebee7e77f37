pub const unsafe fn zero() -> u8 {
    0
}
