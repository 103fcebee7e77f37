use z::Z;

struct A(Z);
