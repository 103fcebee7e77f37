<?php
$r = [
    'a' => array_shift($p),
    'b' => array_shift($p),
];
