function f(a: string): string;
function f(a: 1 | 2): boolean;
function f(a: unknown) {
  return a;
}
