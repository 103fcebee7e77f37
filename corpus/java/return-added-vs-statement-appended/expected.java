class Shop {
    void f() {
        System.gc();
<<<<<<< left
        return;
=======
        f();
>>>>>>> right
    }
}
