function f(
  a: number,
  ...b: any
  // more
) {}
