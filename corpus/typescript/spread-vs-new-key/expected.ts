start({
  port: 1,
<<<<<<< left
  ...overrides,
=======
  host: 2,
>>>>>>> right
});
