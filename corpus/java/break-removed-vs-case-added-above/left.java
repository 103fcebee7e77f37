class Cart {
    void run(int n) {
        switch (n) {
            case 1:
            one();
            break;
            case 2:
            two();
        }
    }
}
