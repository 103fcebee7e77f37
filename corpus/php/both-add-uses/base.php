<?php

namespace Shop;

use App\Cart;
use App\User;
