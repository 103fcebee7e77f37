class A<T extends Thread & Cloneable> {}
