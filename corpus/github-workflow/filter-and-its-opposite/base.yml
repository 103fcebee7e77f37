on:
  pull_request:
    types: [opened]
