const limits = {
  size: 10,
};
