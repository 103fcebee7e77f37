ports:
  - 80
name: web
