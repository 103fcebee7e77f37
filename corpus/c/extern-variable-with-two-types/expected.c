int used;
<<<<<<< left
extern int timeout;
=======
extern long timeout;
>>>>>>> right
