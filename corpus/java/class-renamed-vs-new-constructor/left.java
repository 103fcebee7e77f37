class Pile {
    int size;

    Pile() {}

    void clear() {
        size = 0;
    }
}
