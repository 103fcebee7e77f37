<?php
$r = [
    'a' => array_shift($p),
];
