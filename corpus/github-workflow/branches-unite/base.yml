on:
  push:
    branches:
      - main
jobs:
  test:
    needs: [lint]
