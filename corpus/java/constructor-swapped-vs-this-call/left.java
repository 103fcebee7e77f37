class Box {
    Box(int height, int width) {
        area = width / height;
    }
}
