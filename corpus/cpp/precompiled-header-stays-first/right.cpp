#include "pch.h"
#include "shop.h"
