class Shop {
    void f() {
        try {
            g();
        } catch (IllegalStateException | ClassCastException e) {
            g();
        }
    }

    void g() {}
}
