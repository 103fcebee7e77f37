class Shop {
    int f(int a, int b) {
        return a;
    }

    int g() {
        return 0;
    }
}
