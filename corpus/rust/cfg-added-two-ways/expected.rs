<<<<<<< left
#[cfg(unix)]
=======
#[cfg(windows)]
>>>>>>> right
pub fn run() {}
