class Cart {
    int sum() {
        int t = price * count;
        return t + tax;
    }

    void run() {
        print(1);
    }
}
