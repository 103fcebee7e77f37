#if defined(__linux__)
#define _DEFAULT_SOURCE
#endif
#include <stdlib.h>
