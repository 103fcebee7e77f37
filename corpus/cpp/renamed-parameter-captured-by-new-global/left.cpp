int limit = 3;
int f(int max) {
    return max;
}
