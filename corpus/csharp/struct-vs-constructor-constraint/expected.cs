<<<<<<< left -- pleach: this would not parse
class A<T> where T : struct, IRead { }
=======
class A<T> where T : IRead, new() { }
>>>>>>> right
