<?php

return [
<<<<<<< left -- pleach: both sides added `mode`, differently: left has `'mode' => 'a'`, right `"mode" => 'b'`
    'mode' => 'a',
=======
    "mode" => 'b',
>>>>>>> right
    'host' => 'localhost',
    'port' => 80,
];
