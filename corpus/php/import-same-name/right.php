<?php

use App\Cart;
use Tax\Rate;
