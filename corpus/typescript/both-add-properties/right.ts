const limits = {
  size: 10,
  retry() {},
};
