class A<T> where T : struct, IRead { }
