shared: &shared
  retries: 1
worker:
  <<: *shared
  retries: 9
  queue: mail
