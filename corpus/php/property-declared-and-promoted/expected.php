<?php
class Cart
{
    private array $items = [];
<<<<<<< left -- pleach: `limit` would be declared twice
    private int $limit = 10;
=======
    public function __construct(private int $limit) {}
>>>>>>> right
}
