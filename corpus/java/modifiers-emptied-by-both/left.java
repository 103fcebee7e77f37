class Shop {
    static int a;
}
