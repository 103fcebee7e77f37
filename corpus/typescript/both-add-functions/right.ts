export function first() {}

export const twice = (n: number) => 2 * n;

export function last() {}
