class Shop {
    static int limit = 2;
}
