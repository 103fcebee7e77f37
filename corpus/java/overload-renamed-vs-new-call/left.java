class Shop {
    int f() {
        return 0;
    }

    int h(int a) {
        return a;
    }

    int g() {
        return 0;
    }
}
