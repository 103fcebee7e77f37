void save(void) {
    WRITE(width);
    WRITE(height);
}
