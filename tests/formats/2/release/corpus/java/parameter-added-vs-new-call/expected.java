class Shop {
    int f(int a, int b) {
        return a;
    }

    int g() {
<<<<<<< left -- pleach: left changed the parameters of `f`, right added a use of it
        return 0;
=======
        return f(0);
>>>>>>> right
    }
}
