class Shop {
<<<<<<< left
=======
    /** Older. */
    void f() {}

>>>>>>> right
    void g() {}
}
