#include <stdlib.h>
#define SLOTS 8
int used;
