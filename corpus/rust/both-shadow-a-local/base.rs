pub fn total(n: u32) -> u32 {
    let a = n + 1;
    let b = a + 2;
    let c = b + 3;
    c
}
