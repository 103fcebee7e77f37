<?php
$row = [
    'id' => 1,
];
