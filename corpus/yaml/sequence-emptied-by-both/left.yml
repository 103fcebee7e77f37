ports:
  - 443
name: web
