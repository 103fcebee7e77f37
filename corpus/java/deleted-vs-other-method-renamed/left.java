class Cart {
    int total() {
        return price * count;
    }

    int size;

    void start() {
        print(1);
    }
}
