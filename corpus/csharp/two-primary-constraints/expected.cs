<<<<<<< left
class A<T> where T : class, IRead { }
=======
class A<T> where T : struct, IRead { }
>>>>>>> right
