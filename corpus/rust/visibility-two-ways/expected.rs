<<<<<<< left
pub fn run() {}
=======
pub(crate) fn run() {}
>>>>>>> right
