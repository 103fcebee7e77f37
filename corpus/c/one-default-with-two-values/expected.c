#include <stdlib.h>
#ifndef SLOTS
<<<<<<< left
#define SLOTS 4
=======
#define SLOTS 16
>>>>>>> right
#endif
int used;
