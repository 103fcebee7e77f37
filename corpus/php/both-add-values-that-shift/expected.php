<?php
$r = [
    'a' => array_shift($p),
<<<<<<< left
    'b' => array_shift($p),
=======
    'c' => array_shift($p),
>>>>>>> right
];
