pub struct Id(u8);

pub fn a() {}

pub fn b() {}
