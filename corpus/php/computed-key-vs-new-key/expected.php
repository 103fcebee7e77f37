<?php
$row = [
    'id' => 1,
<<<<<<< left
    $column => $value,
=======
    'name' => 'none',
>>>>>>> right
];
