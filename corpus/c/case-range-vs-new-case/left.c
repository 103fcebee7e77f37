int width(int c) {
    switch (c) {
    case 0:
        return 0;
    case 1 ... 31:
        return 2;
    }
    return 1;
}
