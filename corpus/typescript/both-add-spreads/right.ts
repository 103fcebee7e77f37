start({
  port: 1,
  ...site,
});
