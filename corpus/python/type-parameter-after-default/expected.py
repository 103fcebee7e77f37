<<<<<<< left -- pleach: the result would not parse: syntax error at `, U]:…`
class A[T = int]:
=======
class A[T, U]:
>>>>>>> right
    pass
