#include <errno.h>
#include <stdlib.h>
