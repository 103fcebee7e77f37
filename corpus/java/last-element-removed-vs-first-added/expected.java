class Shop {
    int[] a = {
        0,
        1,
        2
    };
}
