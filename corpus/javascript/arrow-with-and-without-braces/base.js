function set(gauge) {
  gauge.read()
}
