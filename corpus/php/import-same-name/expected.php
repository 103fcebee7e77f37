<?php

use App\Cart;
<<<<<<< left -- pleach: `Rate` would be declared twice
use Money\Rate;
=======
use Tax\Rate;
>>>>>>> right
