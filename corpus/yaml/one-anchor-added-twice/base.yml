version: 2
jobs:
  test: none
  pack: none
