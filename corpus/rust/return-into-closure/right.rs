pub fn show(items: &[u8]) {
    for item in items {
        println!("start");
        if *item == 0 {
            return;
        }
        println!("{}", item);
        println!("end");
    }
    println!("done");
}
