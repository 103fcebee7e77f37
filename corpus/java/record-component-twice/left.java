record A(
    int id,
    int x,
    int y) {}
