<<<<<<< left
class A<T> where T : struct, IRead { }
=======
class A<T> where T : IRead, new() { }
>>>>>>> right
