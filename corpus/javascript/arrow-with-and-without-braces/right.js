function set(gauge) {
  gauge.watch(() => { measure() })
  gauge.read()
}
