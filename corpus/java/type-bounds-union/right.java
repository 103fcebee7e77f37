class A<T extends Number & Comparable<T>> {}
