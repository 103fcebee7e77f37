class Shop {
    int a;
    int b;

    int f() {
        return a;
    }
}
