class Box {
    Box(int height, int width) {
        area = width / height;
    }

    Box(int width) {
<<<<<<< left -- pleach: left reordered the parameters or fields of `this`, right added a use of it
=======
        this(width, 1);
>>>>>>> right
    }
}
