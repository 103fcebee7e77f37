use serde::Serialize;
use z::Z;

#[derive(Debug, Serialize, other::Serialize)]
struct A(Z);
