class Shop {
    static int limit = 1;
}
