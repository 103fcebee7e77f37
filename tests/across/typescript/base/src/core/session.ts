export class Session {
  constructor(public readonly host: string) {}

  shutdown(force: boolean): void { console.log('going down', force) }

  static parse(text: string) { return text.trim() }
}

export interface Store {
  put(key: string): void
}

export const limit = (count: number) => Math.min(count, 3)
