#include <stdlib.h>
static int twice(int n) { return n + n; }
int used;
