pub struct Options {
    pub width: u32,
}

pub fn options() -> Options {
    Options {
        width: 80,
    }
}

pub fn last() {}

pub fn narrow() -> Options {
    Options { width: 40 }
}
