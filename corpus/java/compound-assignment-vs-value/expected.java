class Shop {
    int total;

    void f(int n) {
<<<<<<< left
        total -= n;
=======
        total += -n;
>>>>>>> right
    }
}
