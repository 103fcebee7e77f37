class A {
    void f(int n) {
        run((_, _) -> 0);
    }
}
