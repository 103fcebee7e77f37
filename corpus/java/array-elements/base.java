class Shop {
    int[] sizes = {1, 2, 3};
}
