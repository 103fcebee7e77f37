<?php

return [
    'host' => 'localhost',
    'port' => 80,
    'cache' => false,
];
