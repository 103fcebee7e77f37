int next;
void f(void) {
    struct ids ids = {
        .open = 1,
    };
}
