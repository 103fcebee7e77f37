class A {
    void f(int n) {
        if (o instanceof Item item) open();
        read();
        close();
    }
}
