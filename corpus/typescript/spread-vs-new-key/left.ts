start({
  port: 1,
  ...overrides,
});
