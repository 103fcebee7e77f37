shared: &shared
  retries: 1
worker:
  retries: 9
  queue: mail
