on:
  push:
    branches:
      - main
      - old/keep
jobs:
  test:
    needs: [lint]
