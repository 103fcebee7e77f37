use z::Z;

#[derive(Debug)]
struct A(Z);
