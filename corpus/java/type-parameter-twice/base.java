class A<
    S,
    T,
    U> {}
