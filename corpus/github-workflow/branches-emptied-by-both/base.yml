on:
  push:
    branches:
      - main
      - next
jobs: {}
