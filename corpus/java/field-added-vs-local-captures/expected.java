class Shop {
    int size;

    int f() {
        int size = 1;
        g(size);
        g(2);
        g(3);
<<<<<<< left -- pleach: left changed what is meant by `size`, right added a use of it
        return 0;
=======
        return size;
>>>>>>> right
    }

    void g(int n) {}
}
