class A<
    S,
    T,
    U,
    K> { }
