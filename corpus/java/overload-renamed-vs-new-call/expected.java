class Shop {
    int f() {
        return 0;
    }

    int h(int a) {
        return a;
    }

    int g() {
<<<<<<< left -- pleach: left changed the parameters of `f`, right added a use of it
        return 0;
=======
        return f(1);
>>>>>>> right
    }
}
