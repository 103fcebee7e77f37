<?php
$sizes = [
    'none',
    1 => 'small',
];
