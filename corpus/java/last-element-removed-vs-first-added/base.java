class Shop {
    int[] a = {
        1,
        2,
        3
    };
}
