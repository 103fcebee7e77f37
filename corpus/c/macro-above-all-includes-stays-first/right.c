#define NDEBUG
#include <stdio.h>
