int next;
void f(void) {
    struct ids ids = {
        .open = 1,
        .save = next++,
    };
}
