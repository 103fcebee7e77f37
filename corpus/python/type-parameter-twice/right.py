class A[
    S,
    T,
    K,
]:
    pass
