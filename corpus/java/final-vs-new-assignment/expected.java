class Counter {
    private final int limit = 10;
<<<<<<< left
=======
    void setLimit(int n) { limit = n; }
>>>>>>> right
    int limit() { return limit; }
}
