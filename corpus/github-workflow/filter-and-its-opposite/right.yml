on:
  pull_request:
    types: [opened]
    branches-ignore: [docs]
