void save(void) {
    WRITE(width);
}
