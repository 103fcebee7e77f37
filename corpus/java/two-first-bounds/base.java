class A<T extends Cloneable> {}
