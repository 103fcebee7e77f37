class A<
<<<<<<< left -- pleach: left put `K` here, and right moved, removed or added it elsewhere
    K,
=======
>>>>>>> right
    S,
    T,
<<<<<<< left -- pleach: right put `K` here, and left moved, removed or added it elsewhere
    U> {}
=======
    U,
    K> {}
>>>>>>> right
