pub fn show(items: &[u8]) {
    items.iter().for_each(|item| {
        println!("start");
        println!("{}", item);
        println!("end");
    });
    println!("done");
}
