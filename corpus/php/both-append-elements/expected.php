<?php

$steps = [
    'fetch',
<<<<<<< left
    'build',
=======
    'test',
>>>>>>> right
];
