use serde::Serialize;
use z::Z;

<<<<<<< left -- pleach: `serde::Serialize` would be there twice
#[derive(Debug, Serialize)]
=======
#[derive(Debug, serde::Serialize)]
>>>>>>> right
struct A(Z);
