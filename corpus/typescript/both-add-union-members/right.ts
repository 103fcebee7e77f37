type Event =
  | { kind: 'open' }
  | Timeout

run()
