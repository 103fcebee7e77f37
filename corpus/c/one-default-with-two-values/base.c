#include <stdlib.h>
int used;
