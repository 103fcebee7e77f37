use z::Z;

#[derive(Debug, serde::Serialize)]
struct A(Z);
