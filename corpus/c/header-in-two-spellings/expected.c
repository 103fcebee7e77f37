#include <a.h>
<<<<<<< left -- pleach: `z.h` would be declared twice
#include "z.h"
=======
#include <z.h>
>>>>>>> right
