<?php
class Cart
{
    private array $items = [];
    private int $limit = 10;
}
