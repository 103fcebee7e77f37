class Meter {
    int offset = 0;

    int scale(int value) {
        int doubled = value * 2;
        doubled += 1;
        return doubled + offset;
    }
};
