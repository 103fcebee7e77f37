pub fn check(a: u8) {
    assert_eq!(a, 2, "too small");
}
