class A<T> where T : class, IRead { }
