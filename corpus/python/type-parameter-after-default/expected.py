<<<<<<< left
class A[T = int]:
=======
class A[T, U]:
>>>>>>> right
    pass
