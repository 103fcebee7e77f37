function set(gauge) {
<<<<<<< left
  gauge.watch(() => measure())
=======
  gauge.watch(() => { measure() })
>>>>>>> right
  gauge.read()
}
