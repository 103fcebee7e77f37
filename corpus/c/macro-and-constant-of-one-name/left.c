#include <stdlib.h>
static const int SLOTS = 8;
int used;
