void save(void) {
    WRITE(width);
    WRITE(depth);
}
