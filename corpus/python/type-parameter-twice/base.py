class A[
    S,
    T,
]:
    pass
