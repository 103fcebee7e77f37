type Event =
  | { kind: 'open' }

run()
