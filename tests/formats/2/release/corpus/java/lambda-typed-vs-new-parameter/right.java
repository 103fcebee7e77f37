class A {
    void f(int n) {
        run((a, b, c) -> a);
    }
}
