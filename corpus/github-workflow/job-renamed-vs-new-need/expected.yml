jobs:
  deploy:
<<<<<<< left -- pleach: `build` is now `compile`
=======
    needs: [build]
>>>>>>> right
    runs-on: ubuntu-latest
  compile:
    runs-on: ubuntu-latest
    steps:
      - run: make all
