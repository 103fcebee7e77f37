class Shop {
    void a() {
        System.gc();
    }

    int b() {
        return 1;
    }

    int c() {
        return 2;
    }

    int d() {
        return 3;
    }
}
