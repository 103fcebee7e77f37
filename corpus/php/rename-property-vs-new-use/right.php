<?php

class Cart
{
    private $items = [];

    public function count()
    {
        return count($this->items);
    }

    public function last()
    {
    }

    public function more()
    {
        return $this->items[0];
    }
}
