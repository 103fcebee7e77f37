class Cache {
    // Call this after the store is
    // opened by a reader.
    void fill() {}
}
