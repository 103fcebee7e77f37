start({
  port: 1,
});
