class Cart {
    int size() {
        return 1;
    }

    static int twice(int n) {
        int m = n * 2;
<<<<<<< left -- pleach: left changed where code may use `size`, right added a use of it
=======
        m += size();
>>>>>>> right
        return m;
    }
}
