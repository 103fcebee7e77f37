name: pond
web:
  image: frog # pinned
  ports:
    - 80
  user: newt
steps:
  - run: build
    cache: true
