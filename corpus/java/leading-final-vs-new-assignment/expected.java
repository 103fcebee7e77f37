class Cart {
    final int limit = 3;

    void reset() {
        print(1);
<<<<<<< left
=======
        limit = 0;
>>>>>>> right
    }
}
