class Shop {
    void f(int a) {
        g(1);
<<<<<<< left -- pleach: left moved down the declaration of `b`, right added a use of it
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
