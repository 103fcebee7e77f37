class Shape {
    int scale = 1;
}

class Square extends Shape {
    int side = 2;

    int width() {
        return side * scale;
    }
}
