pub fn show() {
    let size = 1;
    drop(size);
    println!("a");
    println!("b");
    println!("{size}");
}
