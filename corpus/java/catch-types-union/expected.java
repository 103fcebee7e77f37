class Shop {
    void f() {
        try {
            g();
        } catch (IllegalStateException | ArithmeticException | ClassCastException e) {
            g();
        }
    }

    void g() {}
}
