class Gauge {
    void Show(long value) {
        Console.WriteLine(value);
    }

    void Show(int index) {
        Console.WriteLine("#" + index);
    }

    void Reset() {
<<<<<<< left -- pleach: left added an overload of `Show`, right added a use of it
=======
        Show(1);
>>>>>>> right
    }
}
