<?php
$reasons = [
    200 => 'OK',
    301 => 'Moved',
];
