class A {
    void f(int n) {
        while (a()) {
            b();
            while (c()) d();
        }
    }
}
