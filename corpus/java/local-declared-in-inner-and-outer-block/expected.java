class Shop {
    void f(boolean on) {
<<<<<<< left -- pleach: `n` would be declared twice
        int n = 1;
=======
>>>>>>> right
        g(n);
        g(2);
        if (on) {
<<<<<<< left -- pleach: `n` would be declared twice
=======
            int n = 3;
>>>>>>> right
            g(n);
        }
    }

    void g(int n) {}
}
