#include <config.h>
#include <assert.h>
#include <stdio.h>
