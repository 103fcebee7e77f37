class Gauge {
    void show(long value) {
        System.out.println(value);
    }

    void show(int index) {
        System.out.println("#" + index);
    }
}
