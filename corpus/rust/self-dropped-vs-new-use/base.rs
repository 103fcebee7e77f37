pub struct Log(u8);

impl Log {
    pub fn write(&self) {
        println!("a");
        println!("b");
    }
}
