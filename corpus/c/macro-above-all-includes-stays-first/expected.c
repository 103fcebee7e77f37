#define NDEBUG
#include <assert.h>
#include <stdio.h>
