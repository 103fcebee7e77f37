int used;
<<<<<<< left -- pleach: `pad` would be there twice
static int pad(void) { return 1; }
=======
>>>>>>> right
#ifdef WIDE
<<<<<<< left -- pleach: `pad` would be there twice
=======
static int pad(void) { return 2; }
>>>>>>> right
#endif
