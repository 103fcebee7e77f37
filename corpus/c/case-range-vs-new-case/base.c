int width(int c) {
    switch (c) {
    case 0:
        return 0;
    }
    return 1;
}
