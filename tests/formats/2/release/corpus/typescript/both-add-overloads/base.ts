function f(a: string): string;
function f(a: unknown) {
  return a;
}
