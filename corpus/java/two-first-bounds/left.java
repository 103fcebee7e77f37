class A<T extends Number & Cloneable> {}
