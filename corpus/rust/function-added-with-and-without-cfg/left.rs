fn a() {}
fn width() -> u8 { 80 }
