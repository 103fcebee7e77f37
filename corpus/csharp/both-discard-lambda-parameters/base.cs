class A {
    void f(int n) {
        G((key, value) => 0);
    }
}
