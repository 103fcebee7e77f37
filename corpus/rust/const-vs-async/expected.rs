<<<<<<< left
pub const fn run() {}
=======
pub async fn run() {}
>>>>>>> right
