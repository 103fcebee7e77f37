limits:
  memory: 2
name: web
