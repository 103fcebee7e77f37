<?php

return [
    'host' => 'localhost',
    'port' => 80,
<<<<<<< left
    ...$more,
=======
    'cache' => false,
>>>>>>> right
];
