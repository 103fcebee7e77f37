class Shop {
    void f() {
        try {
            f();
        } catch (Error e) {
            f();
        }
    }
}
