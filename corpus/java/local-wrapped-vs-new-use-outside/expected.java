class Shop {
    void f(boolean on) {
        if (on) {
            int b = 2;
            g(b);
        }
        g(1);
        g(2);
<<<<<<< left
=======
        g(b + 1);
>>>>>>> right
    }

    void g(int n) {}
}
