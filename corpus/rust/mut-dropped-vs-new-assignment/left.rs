pub fn run() -> u8 {
    let n = 1;
    println!("a");
    println!("b");
    n
}
