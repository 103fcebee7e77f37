#include <stdlib.h>
<<<<<<< left -- pleach: `twice` would be declared twice
#define twice(n) (2 * (n))
=======
static int twice(int n) { return n + n; }
>>>>>>> right
int used;
