class A[
<<<<<<< left
    K,
=======
>>>>>>> right
    S,
    T,
<<<<<<< left
=======
    K,
>>>>>>> right
]:
    pass
