class A {
    void f(int n) {
        outer:
        while (a()) {
            b();
            c();
            if (d()) break outer;
        }
    }
}
