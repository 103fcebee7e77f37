class A {
    void f(int n) {
        retry: A();
        B();
        if (C()) goto retry;
    }
}
