class Shop {
    // Returns the total of all the open orders, in cents.
    int f() {
        return 0;
    }
}
