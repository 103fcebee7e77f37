class A {
    void f(int n) {
        run((_, value) -> 0);
    }
}
