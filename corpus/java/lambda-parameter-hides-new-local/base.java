class A {
    void f(int n) {
        open();
        read();
        close();
    }
}
