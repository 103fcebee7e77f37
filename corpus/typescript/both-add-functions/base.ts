export function first() {}

export function last() {}
