<?php

$steps = [
    'fetch',
    'build',
];
