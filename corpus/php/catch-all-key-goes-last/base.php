<?php
$routes = [
    '/news' => 'news/index',
];
