class Gauge {
    void show(long value) {
        System.out.println(value);
    }

    void show(int index) {
        System.out.println("#" + index);
    }

    void reset() {
<<<<<<< left -- pleach: left added an overload of `show`, right added a use of it
=======
        show(1);
>>>>>>> right
    }
}
