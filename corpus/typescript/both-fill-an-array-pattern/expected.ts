<<<<<<< left
const [a, , c] = row;
=======
const [, c] = row;
>>>>>>> right
