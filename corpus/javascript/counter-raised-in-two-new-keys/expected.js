let next = 0;
const ids = {
  open: next++,
<<<<<<< left -- pleach: both sides added code here that acts on `next`, so the order may matter
  close: next++,
=======
  save: next++,
>>>>>>> right
};
