pub fn show() {
    let width = 1;
    drop(width);
    println!("a");
    println!("b");
<<<<<<< left -- pleach: `size` is now `width`
=======
    println!("{size}");
>>>>>>> right
}
