int f(int limit) {
    return limit;
}
