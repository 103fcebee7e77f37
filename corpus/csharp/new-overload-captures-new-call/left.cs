class Gauge {
    void Show(long value) {
        Console.WriteLine(value);
    }

    void Show(int index) {
        Console.WriteLine("#" + index);
    }
}
