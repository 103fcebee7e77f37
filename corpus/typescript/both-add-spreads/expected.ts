start({
  port: 1,
<<<<<<< left
  ...user,
=======
  ...site,
>>>>>>> right
});
