class A {
    void f(int n) {
        int e = 1;
        open();
        read();
        close();
    }
}
