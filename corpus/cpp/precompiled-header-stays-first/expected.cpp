#include "pch.h"
#include "cart.h"
#include "shop.h"
