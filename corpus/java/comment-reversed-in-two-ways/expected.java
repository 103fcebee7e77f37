class Cache {
<<<<<<< left
    // Call this after the store is
    // opened by a reader.
=======
    // Call this before the store is
    // closed by a reader.
>>>>>>> right
    void fill() {}
}
