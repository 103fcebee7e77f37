class A {
    void f(int n) {
        G(n, 2);
    }
}
