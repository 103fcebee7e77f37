on:
  push:
    branches:
      - main
      - next
jobs:
  test:
    needs: [lint]
