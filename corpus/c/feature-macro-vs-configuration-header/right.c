#define _GNU_SOURCE
#include <stdlib.h>
