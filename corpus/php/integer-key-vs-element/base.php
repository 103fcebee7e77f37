<?php
$sizes = [
    'none',
];
