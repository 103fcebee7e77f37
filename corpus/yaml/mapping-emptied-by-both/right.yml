limits:
  cpu: 1
name: web
