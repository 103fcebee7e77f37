<<<<<<< left
unsigned int counter;
=======
long counter;
>>>>>>> right
