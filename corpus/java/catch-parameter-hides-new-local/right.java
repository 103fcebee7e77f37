class A {
    void f(int n) {
        open();
        read();
        try { close(); } catch (E e) {}
    }
}
