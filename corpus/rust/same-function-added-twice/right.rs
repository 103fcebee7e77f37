pub fn a() {}

pub fn b() {}

pub fn c() {}

pub fn limit() -> u8 {
    2
}
