<?php
$row = [
    'id' => 1,
    $column => $value,
];
