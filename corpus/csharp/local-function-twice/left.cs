class A {
    void f(int n) {
        int G() => 1;
        A();
        B();
        C();
    }
}
