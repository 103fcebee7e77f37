<?php
$r = [
    'a' => array_shift($p),
    'c' => array_shift($p),
];
