class A {
    void f(int n) {
        G((
            a,
            b,
            c) => 0);
    }
}
