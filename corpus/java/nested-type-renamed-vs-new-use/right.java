class Shop {
    static class Item {
        int price;
    }

    void b() {}

    int c;
    Item last;
}
