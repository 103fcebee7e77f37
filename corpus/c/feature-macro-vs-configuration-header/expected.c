<<<<<<< left
#include "config.h"
=======
#define _GNU_SOURCE
>>>>>>> right
#include <stdlib.h>
