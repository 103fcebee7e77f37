int sum(int a, int b, int c) {
    auto add = [
        &a
    ] { return a; };
    return add();
}
