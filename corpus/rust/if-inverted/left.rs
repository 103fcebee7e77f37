pub fn run(ok: bool) {
    if !ok {
        println!("failed");
    } else {
        println!("saved");
    }
}
