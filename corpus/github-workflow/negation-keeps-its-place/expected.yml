on:
  push:
    branches:
      - main
<<<<<<< left
      - '!old/**'
=======
      - old/keep
>>>>>>> right
jobs:
  test:
    needs: [lint]
