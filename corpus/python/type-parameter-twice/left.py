class A[
    K,
    S,
    T,
]:
    pass
