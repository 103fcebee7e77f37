function save(file) {
  try {
    write(file, `a
  b`, 1);
  } catch {
    warn();
  }
}
