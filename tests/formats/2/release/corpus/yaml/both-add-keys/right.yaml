name: pond
web:
  image: frog # pinned
  ports:
    - 80
  restart: always
steps:
  - run: build
    cache: true
