jobs:
  compile:
    runs-on: ubuntu-latest
    steps:
      - run: make all
