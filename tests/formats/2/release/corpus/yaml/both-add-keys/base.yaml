name: pond
web:
  image: frog # pinned
  ports:
    - 80
steps:
  - run: build
    cache: true
