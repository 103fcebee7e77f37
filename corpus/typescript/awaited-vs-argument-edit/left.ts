async function f() {
  const a = await load('a', 1);
}
