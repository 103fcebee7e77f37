<<<<<<< left
static int counter;
=======
extern int counter;
>>>>>>> right
