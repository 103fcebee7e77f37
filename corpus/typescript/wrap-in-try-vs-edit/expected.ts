function save(file) {
  try {
    write(file, `a
  b`, 2);
  } catch {
    warn();
  }
}
