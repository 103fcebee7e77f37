int width(int c) {
    switch (c) {
    case 0:
        return 0;
    case 9:
        return 8;
    }
    return 1;
}
