class Cache {
    // Call this before the store is
    // opened by a reader.
    void fill() {}
}
