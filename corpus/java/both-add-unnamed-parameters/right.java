class A {
    void f(int n) {
        run((key, _) -> 0);
    }
}
