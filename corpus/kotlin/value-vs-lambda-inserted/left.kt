fun set(gauge: Gauge) {
    gauge.level = measure()
    gauge.read()
}
