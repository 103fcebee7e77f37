class Cache {
    // Call this before the store is
    // closed by a reader.
    void fill() {}
}
