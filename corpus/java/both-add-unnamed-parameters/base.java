class A {
    void f(int n) {
        run((key, value) -> 0);
    }
}
