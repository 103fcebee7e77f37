<?php

use App\{Cart, Order, User};
