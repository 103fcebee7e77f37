on:
  push:
    branches:
      - next
jobs: {}
