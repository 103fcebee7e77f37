class Shop {
    int a; // feet
}
