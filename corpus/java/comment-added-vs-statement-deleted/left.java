class Shop {
    void f() {
        // Needed for the finalizers.
        System.gc();
        f();
    }
}
