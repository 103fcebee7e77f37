<?php
return [
    ['name' => 'oak', 'port' => 443],
    ['name' => 'elm', 'port' => 80],
];
