class Gauge {
    void Show(long value) {
        Console.WriteLine(value);
    }

    void Reset() {
        Show(1);
    }
}
