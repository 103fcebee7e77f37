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

    /**
     * @return void
     */
    public function clear()
    {
        $this->items = [];
    }

    /**
     * @return array
     */
    public function all()
    {
        return $this->items;
    }
}
