export function connect(host) { return host }

export class Session {
  static parse(text) { return text.trim() }
}
