class A {
    void f(int n) {
        again: A();
        B();
        C();
    }
}
