int f(int limit) {
    check(limit);
    return limit;
}
