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

pub fn narrow() -> Options {
<<<<<<< left -- pleach: left changed the parameters of `Options`, right added a use of it
=======
    Options { width: 40 }
>>>>>>> right
}
