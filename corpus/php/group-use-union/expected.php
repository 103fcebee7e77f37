<?php

use App\{Cart, Order, Tax, User};
