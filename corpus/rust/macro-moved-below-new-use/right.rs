macro_rules! one {
    () => { 1 };
}

pub fn a() {}

pub fn b() -> u8 {
    one!() - 1
}

pub fn c() {}

pub fn d() -> u8 {
    one!()
}
