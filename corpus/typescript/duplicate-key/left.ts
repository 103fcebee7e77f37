const a = {
  port: 80,
  x: 1,
  y: 2,
  z: 3,
};
