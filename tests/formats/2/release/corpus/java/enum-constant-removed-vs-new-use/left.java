class Shop {
    enum Size { LARGE }

    void b() {}

    Size g() {
        return null;
    }
}
