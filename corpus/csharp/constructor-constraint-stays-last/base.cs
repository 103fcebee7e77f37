class A<T> where T : IRead { }
