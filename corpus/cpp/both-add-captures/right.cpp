int sum(int a, int b, int c) {
    auto add = [a, &c] { return a; };
    return add();
}
