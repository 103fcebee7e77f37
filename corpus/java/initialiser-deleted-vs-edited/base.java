class Shop {
    int a = 1;
}
