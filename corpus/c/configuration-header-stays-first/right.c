#include <config.h>
#include <stdio.h>
