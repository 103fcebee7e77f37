shared: &shared
  retries: 1
worker:
  <<: *shared
  queue: mail
