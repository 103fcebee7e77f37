class A {
    void f(int n) {
        A();
        B();
        C();
    }
}
