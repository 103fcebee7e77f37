version: 2
<<<<<<< left -- pleach: `image` would be declared twice
slim: &image alpine
=======
full: &image debian
>>>>>>> right
jobs:
  lint: *image
  test: none
  pack: none
  build: *image
