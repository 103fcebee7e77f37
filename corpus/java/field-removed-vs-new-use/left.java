class Shop {
    int a;

    int f() {
        return a;
    }
}
