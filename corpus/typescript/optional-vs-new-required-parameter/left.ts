function f(a?: number) {}
