#include "cart.h"
#include "shop.h"
