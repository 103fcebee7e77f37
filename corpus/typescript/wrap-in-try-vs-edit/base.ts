function save(file) {
  write(file, `a
  b`, 1);
}
