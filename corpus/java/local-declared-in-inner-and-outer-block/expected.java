class Shop {
    void f(boolean on) {
<<<<<<< left
        int n = 1;
=======
>>>>>>> right
        g(n);
        g(2);
        if (on) {
<<<<<<< left
=======
            int n = 3;
>>>>>>> right
            g(n);
        }
    }

    void g(int n) {}
}
