class A<T extends Number> {}
