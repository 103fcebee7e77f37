class A {
    void f(int n) {
        int item = 1;
        open();
        read();
        close();
    }
}
