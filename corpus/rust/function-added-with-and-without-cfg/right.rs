fn a() {}
#[cfg(windows)]
fn width() -> u8 { 120 }
