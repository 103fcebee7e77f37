pub async fn run() {
    println!("a");
    println!("b");
    std::future::ready(()).await;
}
