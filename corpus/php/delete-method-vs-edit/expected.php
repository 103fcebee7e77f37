<?php

class Cart
{
    private $items = [];
<<<<<<< left
=======

    public function count()
    {
        return count($this->items) - 1;
    }
>>>>>>> right

    public function last()
    {
    }
}
