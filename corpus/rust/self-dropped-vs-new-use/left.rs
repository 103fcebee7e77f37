pub struct Log(u8);

impl Log {
    pub fn write() {
        println!("a");
        println!("b");
    }
}
