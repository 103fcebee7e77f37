use serde::Serialize;
use z::Z;

#[derive(Debug, Serialize)]
struct A(Z);
