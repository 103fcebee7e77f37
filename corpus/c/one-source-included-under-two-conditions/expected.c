int used;
<<<<<<< left
#ifdef BUNDLED
=======
#if BUNDLED && !SHARED
>>>>>>> right
#include "inflate.c"
#endif
