class Shop {
    int a = 2;
}
