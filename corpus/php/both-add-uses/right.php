<?php

namespace Shop;

use App\Cart;
use App\Order;
use App\User;
