void save(void) {
    WRITE(width);
<<<<<<< left
    WRITE(height);
=======
    WRITE(depth);
>>>>>>> right
}
