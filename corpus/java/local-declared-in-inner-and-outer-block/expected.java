class Shop {
    void f(boolean on) {
<<<<<<< left
        int n = 1;
        g(n);
=======
        g(1);
>>>>>>> right
        g(2);
        if (on) {
<<<<<<< left
            g(3);
=======
            int n = 3;
            g(n);
>>>>>>> right
        }
    }

    void g(int n) {}
}
