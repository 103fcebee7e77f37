pub fn a() {}

pub fn b() {}

pub fn c() {}
