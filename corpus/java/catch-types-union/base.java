class Shop {
    void f() {
        try {
            g();
        } catch (IllegalStateException e) {
            g();
        }
    }

    void g() {}
}
