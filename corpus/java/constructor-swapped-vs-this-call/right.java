class Box {
    Box(int width, int height) {
        area = width / height;
    }

    Box(int width) {
        this(width, 1);
    }
}
