on:
  push:
    branches:
      - main
      - '!old/**'
jobs:
  test:
    needs: [lint]
