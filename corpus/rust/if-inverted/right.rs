pub fn run(ok: bool) {
    if ok {
        println!("saved");
        println!("committed");
    } else {
        println!("failed");
    }
}
