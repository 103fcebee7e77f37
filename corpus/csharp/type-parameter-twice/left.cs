class A<
    K,
    S,
    T,
    U> { }
