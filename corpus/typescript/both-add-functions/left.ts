export function first() {}

export function area(r: number) {
  return r * r;
}

export function last() {}
