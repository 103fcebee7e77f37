class Shop {
    // Returns the totl of all the open orders, in euros.
    int f() {
        return 0;
    }
}
