class Shop {
    void f() {
        g("open");
<<<<<<< left
=======
        g("lock");
        f();
>>>>>>> right
        g("close");
    }

    void g(String s) {}
}
