class Shop {
    int a;
}
