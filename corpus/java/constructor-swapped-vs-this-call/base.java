class Box {
    Box(int width, int height) {
        area = width / height;
    }
}
