<<<<<<< left -- pleach: this would not parse
#[allow(unused_mut)]
=======
#[allow(dead_code)]
>>>>>>> right
fn run() {}
