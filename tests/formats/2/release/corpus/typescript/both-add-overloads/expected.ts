function f(a: string): string;
<<<<<<< left
function f(a: number): number;
=======
function f(a: 1 | 2): boolean;
>>>>>>> right
function f(a: unknown) {
  return a;
}
