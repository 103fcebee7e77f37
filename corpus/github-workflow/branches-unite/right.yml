on:
  push:
    branches:
      - main
      - stable
jobs:
  test:
    needs: [lint]
