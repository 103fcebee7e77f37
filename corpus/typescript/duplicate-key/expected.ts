const a = {
<<<<<<< left -- pleach: `port` would be there twice
  port: 80,
=======
>>>>>>> right
  x: 1,
  y: 2,
  z: 3,
<<<<<<< left -- pleach: `port` would be there twice
=======
  'port': 81,
>>>>>>> right
};
