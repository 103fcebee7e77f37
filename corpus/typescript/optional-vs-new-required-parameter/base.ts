function f(a: number) {}
