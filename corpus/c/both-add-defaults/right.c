#include <stdlib.h>
#ifndef RETRIES
#define RETRIES 3
#endif
int used;
