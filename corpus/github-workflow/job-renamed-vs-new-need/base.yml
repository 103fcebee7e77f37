jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - run: make all
