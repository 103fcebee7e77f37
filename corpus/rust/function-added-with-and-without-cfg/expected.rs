fn a() {}
<<<<<<< left -- pleach: `width` would be declared twice
fn width() -> u8 { 80 }
=======
#[cfg(windows)]
fn width() -> u8 { 120 }
>>>>>>> right
