class A {
    void f(int n) {
        G((key, _) => 0);
    }
}
