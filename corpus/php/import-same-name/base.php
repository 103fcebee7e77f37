<?php

use App\Cart;
