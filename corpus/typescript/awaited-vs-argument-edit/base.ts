async function f() {
  const a = load('a', 1);
}
