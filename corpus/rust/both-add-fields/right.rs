pub struct Options {
    pub width: u32,
    pub depth: u8,
}

pub fn options() -> Options {
    Options {
        width: 80,
        depth: 3,
    }
}
