<?php
$statuses = [
    NotFound::class => 404,
    \Exception::class => 500,
];
