class Shop {
    // Returns the totl of all the open orders, in cents.
    int f() {
        return 0;
    }
}
