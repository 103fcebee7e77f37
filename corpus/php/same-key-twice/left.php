<?php

return [
    'mode' => 'a',
    'host' => 'localhost',
    'port' => 80,
];
