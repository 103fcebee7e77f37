<<<<<<< left
#[allow(unused_mut)]
=======
#[allow(dead_code)]
>>>>>>> right
fn run() {}
