on:
  push:
    branches:
<<<<<<< left
      - next
=======
      - main
>>>>>>> right
jobs: {}
