function f(s) {
  const t = s.replace(/[{'"]/g, `}${s.length / 2}`);
  return g(t, 1, 2);
}
