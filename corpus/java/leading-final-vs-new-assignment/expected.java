class Cart {
    final int limit = 3;

    void reset() {
        print(1);
<<<<<<< left -- pleach: left forbade writing to `limit`, right added a use of it
=======
        limit = 0;
>>>>>>> right
    }
}
