on:
  push:
    branches:
      - main
jobs: {}
