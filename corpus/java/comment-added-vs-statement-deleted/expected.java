class Shop {
    void f() {
<<<<<<< left
        // Needed for the finalizers.
        System.gc();
=======
>>>>>>> right
        f();
    }
}
