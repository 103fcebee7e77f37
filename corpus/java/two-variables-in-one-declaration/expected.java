class Shop {
    int a = 3, b = 4;
}
