class A {
    void f(int n) {
        G((
            a,
            b,
            x) => 0);
    }
}
