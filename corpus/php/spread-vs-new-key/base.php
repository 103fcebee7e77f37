<?php

return [
    'host' => 'localhost',
    'port' => 80,
];
