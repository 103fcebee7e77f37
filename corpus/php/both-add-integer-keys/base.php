<?php
$reasons = [
    200 => 'OK',
];
