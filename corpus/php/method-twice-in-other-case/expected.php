<?php

class Cart
{
    private $items = [];

<<<<<<< left -- pleach: both sides added `Cart.isEmpty`, differently: left has `public function isEmpty()…`, right `public function isempty()…`
    public function isEmpty()
    {
        return !$this->items;
=======
    public function isempty()
    {
        return false;
>>>>>>> right
    }

    public function count()
    {
        return count($this->items);
    }

    public function last()
    {
    }
}
