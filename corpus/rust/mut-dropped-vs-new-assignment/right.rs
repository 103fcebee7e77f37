pub fn run() -> u8 {
    let mut n = 1;
    println!("a");
    println!("b");
    n += 1;
    n
}
