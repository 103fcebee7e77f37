class Cart {
    int total() {
        return price * count;
    }

    int size;

    void run() {
        print(1);
    }
}
