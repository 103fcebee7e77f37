<?php
$routes = [
    '/news' => 'news/index',
    '/(.*)' => 'pages/view',
];
