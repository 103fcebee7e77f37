class Counter {
    private final int limit = 10;
<<<<<<< left -- pleach: left forbade writing to `limit`, right added a use of it
=======
    void setLimit(int n) { limit = n; }
>>>>>>> right
    int limit() { return limit; }
}
