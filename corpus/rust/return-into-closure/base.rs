pub fn show(items: &[u8]) {
    for item in items {
        println!("start");
        println!("{}", item);
        println!("end");
    }
    println!("done");
}
