class Stack {
    Stack() {}
}
