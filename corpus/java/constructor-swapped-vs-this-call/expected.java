class Box {
    Box(int height, int width) {
        area = width / height;
    }

    Box(int width) {
<<<<<<< left
=======
        this(width, 1);
>>>>>>> right
    }
}
