use z::Z;

struct A(Z);

impl std::error::Error for A {}
