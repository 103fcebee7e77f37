#include <stdlib.h>
#ifndef SLOTS
#define SLOTS 4
#endif
#ifndef RETRIES
#define RETRIES 3
#endif
int used;
