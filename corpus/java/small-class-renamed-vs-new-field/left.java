class Pile {
    Pile() {}
}
