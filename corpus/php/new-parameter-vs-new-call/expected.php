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

    public function more()
    {
<<<<<<< left -- pleach: left changed the parameters of `count`, right added a use of it
=======
        return $this->count() + 1;
>>>>>>> right
    }
}
