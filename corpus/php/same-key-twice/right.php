<?php

return [
    'host' => 'localhost',
    'port' => 80,
    "mode" => 'b',
];
