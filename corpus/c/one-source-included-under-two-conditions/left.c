int used;
#ifdef BUNDLED
#include "inflate.c"
#endif
