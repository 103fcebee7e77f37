class Shop {
    int f(int a, int b) {
        return a;
    }

    int g() {
<<<<<<< left
        return 0;
=======
        return f(0);
>>>>>>> right
    }
}
