class Gauge {
    void show(long value) {
        System.out.println(value);
    }

    void show(int index, int count) {
        System.out.println(index + "/" + count);
    }

    void reset() {
        show(1);
    }
}
