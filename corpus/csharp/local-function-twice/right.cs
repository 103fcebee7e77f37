class A {
    void f(int n) {
        A();
        B();
        C();
        int G(int m) => m;
    }
}
