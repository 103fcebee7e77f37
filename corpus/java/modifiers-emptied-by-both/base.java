class Shop {
    private static int a;
}
