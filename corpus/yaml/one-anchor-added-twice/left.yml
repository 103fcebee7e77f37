version: 2
slim: &image alpine
jobs:
  lint: *image
  test: none
  pack: none
