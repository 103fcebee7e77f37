class Cart {
    int size() {
        return 1;
    }

    static int twice(int n) {
        int m = n * 2;
<<<<<<< left
=======
        m += size();
>>>>>>> right
        return m;
    }
}
