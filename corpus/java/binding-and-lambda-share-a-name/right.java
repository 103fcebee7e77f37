class A {
    void f(int n) {
        open();
        read();
        each(item -> 0);
    }
}
