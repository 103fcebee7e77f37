<?php
$sizes = [
    'none',
<<<<<<< left
    1 => 'small',
=======
    'large',
>>>>>>> right
];
