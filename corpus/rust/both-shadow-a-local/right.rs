pub fn total(n: u32) -> u32 {
    let a = n + 1;
    let b = a + 2;
    let c = b + 3;
    let t = c * 5;
    let c = t;
    c
}
