#include <stdlib.h>
<<<<<<< left -- pleach: `SLOTS` would be declared twice
static const int SLOTS = 8;
=======
#define SLOTS 8
>>>>>>> right
int used;
