class Shop {
    private int a;
}
