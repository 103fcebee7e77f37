class Shop {
    int a; // metres
}
