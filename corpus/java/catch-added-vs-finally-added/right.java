class Shop {
    void f() {
        try {
            f();
        } catch (Error e) {
            f();
        } catch (Exception e) {
            return;
        }
    }
}
