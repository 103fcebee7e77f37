class Shop {
    int b() {
        return 1;
    }

    int c() {
        return 2;
    }

    int d() {
        return 3;
    }

    void a() {
        System.gc();
    }
}
