class Tide {
    void set(Gauge gauge) {
        gauge.read();
    }
}
