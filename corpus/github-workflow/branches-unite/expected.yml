on:
  push:
    branches:
      - main
      - next
      - stable
jobs:
  test:
    needs: [lint]
