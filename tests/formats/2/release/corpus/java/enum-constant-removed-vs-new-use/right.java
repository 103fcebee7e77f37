class Shop {
    enum Size { SMALL, LARGE }

    void b() {}

    Size g() {
        return Size.SMALL;
    }
}
