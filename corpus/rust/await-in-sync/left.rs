pub fn run() {
    println!("a");
    println!("b");
}
