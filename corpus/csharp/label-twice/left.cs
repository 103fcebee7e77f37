class A {
    void f(int n) {
        retry: A();
        B();
        C();
    }
}
