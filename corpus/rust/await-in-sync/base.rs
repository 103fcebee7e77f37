pub async fn run() {
    println!("a");
    println!("b");
}
