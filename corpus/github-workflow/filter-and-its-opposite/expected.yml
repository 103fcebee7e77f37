on:
  pull_request:
    types: [opened]
<<<<<<< left -- pleach: `branches` and `branches-ignore` exclude each other
    branches: [main]
=======
    branches-ignore: [docs]
>>>>>>> right
