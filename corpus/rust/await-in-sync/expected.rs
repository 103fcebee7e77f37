pub fn run() {
    println!("a");
    println!("b");
<<<<<<< left -- pleach: right added `.await`, left took its async function away
=======
    std::future::ready(()).await;
>>>>>>> right
}
