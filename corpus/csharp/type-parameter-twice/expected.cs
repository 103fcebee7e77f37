class A<
<<<<<<< left
    K,
=======
>>>>>>> right
    S,
    T,
<<<<<<< left
    U> { }
=======
    U,
    K> { }
>>>>>>> right
