class A[
<<<<<<< left -- pleach: left put `A.K` here, and right moved, removed or added it elsewhere
    K,
=======
>>>>>>> right
    S,
    T,
<<<<<<< left -- pleach: right put `A.K` here, and left moved, removed or added it elsewhere
=======
    K,
>>>>>>> right
]:
    pass
