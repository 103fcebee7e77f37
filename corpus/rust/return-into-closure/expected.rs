pub fn show(items: &[u8]) {
    items.iter().for_each(|item| {
        println!("start");
        if *item == 0 {
<<<<<<< left -- pleach: right added `return`, left put it in another function
=======
            return;
>>>>>>> right
        }
        println!("{}", item);
        println!("end");
    });
    println!("done");
}
