<?php
class Cart
{
    private array $items = [];
    public function __construct(private int $limit) {}
}
