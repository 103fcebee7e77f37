<?php

$steps = [
    'fetch',
];
