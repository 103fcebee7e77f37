class Shop {
    void f() {
        try {
            g();
        } catch (IllegalStateException | ArithmeticException e) {
            g();
        }
    }

    void g() {}
}
