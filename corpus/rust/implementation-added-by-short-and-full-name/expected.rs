use std::error::Error;
use z::Z;

struct A(Z);

<<<<<<< left
impl Error for A {}
=======
impl std::error::Error for A {}
>>>>>>> right
