class A {
    void f(int n) {
        G((_, value) => 0);
    }
}
