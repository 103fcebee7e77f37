class A<T extends Number & Cloneable & Comparable<T>> {}
