#include <stdlib.h>
#ifndef SLOTS
#define SLOTS 16
#endif
int used;
