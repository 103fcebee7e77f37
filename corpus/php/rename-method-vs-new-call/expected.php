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

    public function more()
    {
<<<<<<< left -- pleach: `count` is now `size`
=======
        return $this->count() + 1;
>>>>>>> right
    }
}
