class Pile {
    Pile() {}
    int size;
}
