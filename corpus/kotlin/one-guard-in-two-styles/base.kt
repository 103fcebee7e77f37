fun set(gauge: Gauge?) {
    gauge.read()
}
