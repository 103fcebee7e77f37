pub struct Options {
    pub width: u32,
    pub tabs: bool,
}

pub fn options() -> Options {
    Options {
        width: 80,
        tabs: false,
    }
}

pub fn last() {}
