pub struct Options {
    pub width: u32,
}

pub fn options() -> Options {
    Options {
        width: 80,
    }
}

pub fn last() {}
