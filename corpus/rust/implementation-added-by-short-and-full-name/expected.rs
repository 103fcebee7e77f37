use std::error::Error;
use z::Z;

struct A(Z);

<<<<<<< left -- pleach: `std::error::Error A` would be there twice
impl Error for A {}
=======
>>>>>>> right

<<<<<<< left -- pleach: `std::error::Error A` would be there twice
=======
impl std::error::Error for A {}
>>>>>>> right
