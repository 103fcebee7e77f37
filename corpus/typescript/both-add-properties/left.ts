const limits = {
  size: 10,
  depth: 3,
};
