class A<T> where T : class, IWrite { }
