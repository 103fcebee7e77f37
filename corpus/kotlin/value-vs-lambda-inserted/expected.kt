fun set(gauge: Gauge) {
<<<<<<< left
    gauge.level = measure()
=======
    gauge.level = { measure() }
>>>>>>> right
    gauge.read()
}
