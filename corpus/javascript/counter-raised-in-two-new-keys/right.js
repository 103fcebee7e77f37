let next = 0;
const ids = {
  open: next++,
  save: next++,
};
