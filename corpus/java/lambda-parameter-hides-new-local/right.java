class A {
    void f(int n) {
        open();
        read();
        close();
        each(item -> 0);
    }
}
