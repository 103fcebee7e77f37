use z::Z;

#[derive(Debug, other::Serialize)]
struct A(Z);
