pub fn run() -> u8 {
    let n = 1;
    println!("a");
    println!("b");
<<<<<<< left -- pleach: left forbade writing to `n`, right added a use of it
=======
    n += 1;
>>>>>>> right
    n
}
