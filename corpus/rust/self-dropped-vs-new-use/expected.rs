pub struct Log(u8);

impl Log {
    pub fn write() {
        println!("a");
        println!("b");
<<<<<<< left -- pleach: right added `self`, left took its instance away
=======
        println!("{}", self.0);
>>>>>>> right
    }
}
