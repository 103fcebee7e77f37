int sum(int a, int b, int c) {
    auto add = [
        &a
        , b
    ] { return a; };
    return add();
}
