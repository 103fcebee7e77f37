class Cart {
    void run(int n) {
        switch (n) {
            case 0:
            zero();
            break;
            case 1:
            one();
            break;
            case 2:
            two();
        }
    }
}
