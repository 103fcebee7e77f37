class Shop {
    int f() {
        return 0;
    }

    int h(int a) {
        return a;
    }

    int g() {
<<<<<<< left
        return 0;
=======
        return f(1);
>>>>>>> right
    }
}
