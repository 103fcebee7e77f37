class Shop {
    int[] sizes = {0, 1, 2, 4};
}
