#include "shop.h"
