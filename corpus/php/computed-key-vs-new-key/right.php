<?php
$row = [
    'id' => 1,
    'name' => 'none',
];
