record A(
    int x,
    int y,
    long id) {}
