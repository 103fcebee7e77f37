class A {
    void f(int n) {
        scan: while (a()) {
            b();
            while (c()) d();
        }
    }
}
