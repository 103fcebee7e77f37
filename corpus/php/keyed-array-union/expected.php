<?php

return [
    'host' => 'localhost',
    'port' => 80,
    'debug' => true,
    'cache' => false,
];
