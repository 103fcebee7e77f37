jobs:
  deploy:
    needs: [build]
    runs-on: ubuntu-latest
  build:
    runs-on: ubuntu-latest
    steps:
      - run: make all
