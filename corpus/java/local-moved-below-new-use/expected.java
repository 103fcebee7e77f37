class Shop {
    void f(int a) {
        g(1);
<<<<<<< left
        g(2);
=======
        g(2 * b);
>>>>>>> right
        g(3);
        g(4);
        int b = 2;
        g(b);
    }

    void g(int n) {}
}
