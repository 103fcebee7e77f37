<?php

$steps = [
    'fetch',
    'test',
];
