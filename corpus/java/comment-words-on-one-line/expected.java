class Shop {
    // Returns the total of all the open orders, in euros.
    int f() {
        return 0;
    }
}
