export function first() {}

export function area(r: number) {
  return r * r;
}

export const twice = (n: number) => 2 * n;

export function last() {}
