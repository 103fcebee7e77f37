#include <stdlib.h>
#ifndef SLOTS
#define SLOTS 4
#endif
int used;
