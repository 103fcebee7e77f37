class Shop {
    static final int limit = 1;
}
