class Shop {
    int f() {
        return 0;
    }

    int f(int a) {
        return a;
    }

    int g() {
        return f(1);
    }
}
