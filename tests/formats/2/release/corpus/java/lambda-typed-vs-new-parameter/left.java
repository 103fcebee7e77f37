class A {
    void f(int n) {
        run((int a, int b) -> a);
    }
}
