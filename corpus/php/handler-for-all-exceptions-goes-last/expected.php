<?php
$statuses = [
    NotFound::class => 404,
    Forbidden::class => 403,
    \Exception::class => 500,
];
