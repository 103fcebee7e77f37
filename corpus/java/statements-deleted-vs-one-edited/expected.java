class Shop {
    void f() {
<<<<<<< left
=======
        int n = 1;
        f(n + 1);
>>>>>>> right
    }

    void f(int n) {}
}
