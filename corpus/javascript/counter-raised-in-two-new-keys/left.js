let next = 0;
const ids = {
  open: next++,
  close: next++,
};
