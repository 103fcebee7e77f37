<?php

class Cart
{
    private $items = [];

    public function size()
    {
        return count($this->items);
    }

    public function last()
    {
    }
}
