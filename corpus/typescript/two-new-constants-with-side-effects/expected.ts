let level = 0;
function raise() { level += 1; return level; }
<<<<<<< left -- pleach: both sides added code here that acts on `level`, so the order may matter
const before = level;
=======
const after = raise();
>>>>>>> right
