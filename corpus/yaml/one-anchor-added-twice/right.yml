version: 2
full: &image debian
jobs:
  test: none
  pack: none
  build: *image
