class Shop {
    int a = 1, b = 4;
}
