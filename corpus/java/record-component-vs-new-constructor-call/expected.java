record Point(int x, int y, int layer) {
    static Point origin() {
        return new Point(0, 0, 0);
    }

    boolean isOnAxis() {
        return x == 0 || y == 0;
    }

    Point mirrored() {
<<<<<<< left -- pleach: left changed the parameters of `Point`, right added a use of it
=======
        return new Point(-x, y);
>>>>>>> right
    }
}
