pub fn run(ok: bool) {
    if ok {
        println!("saved");
    } else {
        println!("failed");
    }
}
