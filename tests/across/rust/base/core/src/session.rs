pub struct Options {
    pub port: u16,
}

pub struct Session {
    pub host: String,
}

pub enum State {
    Up,
    Down(u8),
}

pub trait Store {
    fn put(&mut self, key: &str);

    fn size(&self) -> usize { 0 }

    fn sync(&self) {}
}

impl Session {
    pub fn open(options: Options) -> Result<Self, String> { todo!() }

    pub fn shutdown(&self, force: bool) { println!("going down {force}") }

    pub fn default() -> Self { todo!() }
}

pub const RETRIES: u8 = 3;

impl Options {
    pub const MAX: u16 = 9000;
}
