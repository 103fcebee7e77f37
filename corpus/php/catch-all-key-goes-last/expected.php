<?php
$routes = [
    '/news' => 'news/index',
    '/shop' => 'shop/index',
    '/(.*)' => 'pages/view',
];
