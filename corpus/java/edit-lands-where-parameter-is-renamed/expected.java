class Painter {
    void stop() {
        brush.release();
    }

    void resume(Canvas target) {
        if (target.visible()) {
            List<Shape> shapes = target.shapes();
            for (Shape shape : shapes) {
<<<<<<< left -- pleach: left renamed or removed `canvas`, right added a use of it
=======
                Color color = canvas.tint(shape.color());
>>>>>>> right
                brush.fill(shape.outline(), color, shape.alpha());
                brush.stroke(shape.outline(), shape.width());
            }
        }
    }
}
