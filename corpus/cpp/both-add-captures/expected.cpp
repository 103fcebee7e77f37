int sum(int a, int b, int c) {
    auto add = [a, b, &c] { return a; };
    return add();
}
