export function connect(host) { return host }
