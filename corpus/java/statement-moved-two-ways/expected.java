class Shop {
    void f() {
<<<<<<< left -- pleach: `flush("all", 0);` would be there twice
        flush("all", 0);
=======
>>>>>>> right
        g(1);
        g(2);
        g(3);
        g(4);
<<<<<<< left -- pleach: `flush("all", 0);` would be there twice
=======
        flush("all", 0);
>>>>>>> right
    }

    void g(int n) {}

    void flush(String s, int n) {}
}
