class Gauge {
    void Show(long value) {
        Console.WriteLine(value);
    }
}
