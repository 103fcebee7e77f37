<?php
$statuses = [
    NotFound::class => 404,
    Forbidden::class => 403,
];
