class Meter {
    int offset = 0;

    static int scale(int value) {
        int doubled = value * 2;
        doubled += 1;
<<<<<<< left -- pleach: left changed where code may use `offset`, right added a use of it
        return doubled;
=======
        return doubled + offset;
>>>>>>> right
    }
};
