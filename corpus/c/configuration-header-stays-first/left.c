#include <assert.h>
#include <stdio.h>
