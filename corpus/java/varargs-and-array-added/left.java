class A {
    int x;
    void f(int[] a) {}
}
