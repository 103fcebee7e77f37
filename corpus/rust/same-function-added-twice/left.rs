pub fn limit() -> u8 {
    1
}

pub fn a() {}

pub fn b() {}

pub fn c() {}
