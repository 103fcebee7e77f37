<?php

class Cart
{
    private $items = [];

    public function count()
    {
        return count($this->items) - 1;
    }

    public function last()
    {
    }
}
