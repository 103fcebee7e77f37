pub fn a() {}

pub fn b() -> u8 {
<<<<<<< left -- pleach: left moved down the declaration of `one`, right added a use of it
    0
=======
    one!() - 1
>>>>>>> right
}

pub fn c() {}

macro_rules! one {
    () => { 1 };
}

pub fn d() -> u8 {
    one!()
}
