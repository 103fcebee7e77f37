<?php

namespace Shop;

use App\Cart;
use App\Order;
use App\Tax;
use App\User;
