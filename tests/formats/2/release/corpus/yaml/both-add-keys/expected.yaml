name: pond
web:
  image: frog # pinned
  ports:
    - 80
  restart: always
  user: newt
steps:
  - run: build
    cache: true
