class Stack {
    int size;

    Stack() {}

    void clear() {
        size = 0;
    }

    Stack(int size) {
        this.size = size;
    }
}
