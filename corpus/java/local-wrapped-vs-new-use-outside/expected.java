class Shop {
    void f(boolean on) {
        if (on) {
            int b = 2;
            g(b);
        }
        g(1);
        g(2);
<<<<<<< left -- pleach: left renamed or removed `b`, right added a use of it
=======
        g(b + 1);
>>>>>>> right
    }

    void g(int n) {}
}
