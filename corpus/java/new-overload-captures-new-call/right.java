class Gauge {
    void show(long value) {
        System.out.println(value);
    }

    void reset() {
        show(1);
    }
}
