<?php

use App\{Cart, User};
