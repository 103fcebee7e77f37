class A {
    void f(int n) {
        while (a()) {
            b();
            scan: while (c()) d();
        }
    }
}
