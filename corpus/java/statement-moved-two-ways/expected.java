class Shop {
    void f() {
<<<<<<< left
        flush("all", 0);
=======
>>>>>>> right
        g(1);
        g(2);
        g(3);
        g(4);
<<<<<<< left
=======
        flush("all", 0);
>>>>>>> right
    }

    void g(int n) {}

    void flush(String s, int n) {}
}
