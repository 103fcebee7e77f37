use std::error::Error;
use z::Z;

struct A(Z);

impl Error for A {}
