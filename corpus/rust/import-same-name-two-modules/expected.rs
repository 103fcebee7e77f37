use std::cell::Cell;
<<<<<<< left -- pleach: `Error` would be declared twice
use std::fmt::Error;
=======
use std::io::Error;
>>>>>>> right
