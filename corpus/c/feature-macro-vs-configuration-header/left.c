#include "config.h"
#include <stdlib.h>
