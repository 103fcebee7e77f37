shared: &shared
  retries: 1
worker:
  queue: mail
