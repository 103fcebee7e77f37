#include <stdlib.h>
#define twice(n) (2 * (n))
int used;
