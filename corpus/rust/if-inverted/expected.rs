pub fn run(ok: bool) {
<<<<<<< left
    if !ok {
        println!("failed");
    } else {
        println!("saved");
=======
    if ok {
        println!("saved");
        println!("committed");
    } else {
        println!("failed");
>>>>>>> right
    }
}
