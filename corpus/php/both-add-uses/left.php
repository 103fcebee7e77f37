<?php

namespace Shop;

use App\Cart;
use App\Tax;
use App\User;
