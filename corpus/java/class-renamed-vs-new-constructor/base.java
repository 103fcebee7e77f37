class Stack {
    int size;

    Stack() {}

    void clear() {
        size = 0;
    }
}
