class Cart {
    int total() {
        int t = price * count;
        return t + tax;
    }

    void run() {
        print(1);
    }
}
