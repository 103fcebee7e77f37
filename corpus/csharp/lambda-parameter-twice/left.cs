class A {
    void f(int n) {
        G((
            x,
            b,
            c) => 0);
    }
}
