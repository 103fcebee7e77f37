class A {
    void f(int n) {
        outer:
        while (a()) {
            b();
            c();
        }
    }
}
