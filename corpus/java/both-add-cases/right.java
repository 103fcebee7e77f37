class Shop {
    int f(int n) {
        switch (n) {
            case 1:
                return 10;
            case 3:
                return 30;
            default:
                return 0;
        }
    }
}
