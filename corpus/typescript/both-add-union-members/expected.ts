type Event =
  | { kind: 'open' }
  | { kind: 'close'; code: number }
  | Timeout

run()
