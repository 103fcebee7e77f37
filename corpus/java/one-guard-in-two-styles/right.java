class Tide {
    void set(Gauge gauge) {
        if (gauge == null) {
            return;
        }
        gauge.read();
    }
}
