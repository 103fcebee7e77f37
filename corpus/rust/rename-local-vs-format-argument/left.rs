pub fn show() {
    let width = 1;
    drop(width);
    println!("a");
    println!("b");
}
