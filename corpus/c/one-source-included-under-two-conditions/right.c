int used;
#if BUNDLED && !SHARED
#include "inflate.c"
#endif
