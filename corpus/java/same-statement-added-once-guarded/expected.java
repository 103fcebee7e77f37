class Shop {
    void f(boolean on) {
        g("open");
<<<<<<< left
        g("close");
=======
        if (on) {
            g("close");
        }
>>>>>>> right
    }

    void g(String s) {}
}
