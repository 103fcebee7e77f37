int used;
<<<<<<< left -- pleach: `misses` would be declared twice
int hits = 0, misses = 0;
=======
int misses = 1;
>>>>>>> right
