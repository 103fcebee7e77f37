pub fn a() {}

pub fn b() -> u8 {
    0
}

pub fn c() {}

macro_rules! one {
    () => { 1 };
}

pub fn d() -> u8 {
    one!()
}
