name: pond
web:
  image: frog # pinned
  ports:
    - 80
steps:
  - run: build
    cache: true
    env:
      A: 1
      B: 2
