<?php
return [
    ['name' => 'fir', 'port' => 80],
    ['name' => 'elm', 'port' => 80],
];
