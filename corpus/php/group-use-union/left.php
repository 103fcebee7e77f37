<?php

use App\{Cart, Tax, User};
