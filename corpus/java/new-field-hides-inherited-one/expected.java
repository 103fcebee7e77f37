class Shape {
    int scale = 1;
}

class Square extends Shape {
    int side = 2;

    int scale = 4;

    int width() {
<<<<<<< left -- pleach: left redefined `scale`, right added a use of it
=======
        return side * scale;
>>>>>>> right
    }
}
