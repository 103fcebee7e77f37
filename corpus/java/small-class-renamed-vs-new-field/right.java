class Stack {
    Stack() {}
    int size;
}
