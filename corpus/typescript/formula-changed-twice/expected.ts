<<<<<<< left
const ok = size >= limit;
=======
const ok = size > limit - 1;
>>>>>>> right
