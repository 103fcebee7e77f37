<?php

class Cart
{
    private $items = [];

    public function count($mode)
    {
        return count($this->items, $mode);
    }

    public function last()
    {
    }
}
