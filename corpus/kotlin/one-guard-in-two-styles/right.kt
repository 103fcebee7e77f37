fun set(gauge: Gauge?) {
    if (gauge == null) {
        return
    }
    gauge.read()
}
