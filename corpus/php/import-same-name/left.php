<?php

use App\Cart;
use Money\Rate;
