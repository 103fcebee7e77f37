start({
  port: 1,
  ...user,
});
