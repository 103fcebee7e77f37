on:
  pull_request:
    types: [opened]
    branches: [main]
