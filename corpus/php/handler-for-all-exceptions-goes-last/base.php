<?php
$statuses = [
    NotFound::class => 404,
];
