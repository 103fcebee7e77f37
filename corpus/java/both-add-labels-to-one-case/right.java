class Shop {
    int f(int n) {
        switch (n) {
            case 3:
            case 1:
                return 10;
        }
        return 0;
    }
}
