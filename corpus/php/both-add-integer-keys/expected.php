<?php
$reasons = [
    200 => 'OK',
    404 => 'Not Found',
    301 => 'Moved',
];
