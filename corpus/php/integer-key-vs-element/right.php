<?php
$sizes = [
    'none',
    'large',
];
