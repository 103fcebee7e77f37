int used;
<<<<<<< left
int next(void) { return used + 1; }
=======
int next() { return ++used; }
>>>>>>> right
