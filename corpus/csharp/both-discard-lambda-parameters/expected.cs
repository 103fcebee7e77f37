class A {
    void f(int n) {
        G((_, _) => 0);
    }
}
