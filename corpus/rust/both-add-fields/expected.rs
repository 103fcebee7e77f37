pub struct Options {
    pub width: u32,
    pub tabs: bool,
    pub depth: u8,
}

pub fn options() -> Options {
    Options {
        width: 80,
        tabs: false,
        depth: 3,
    }
}
