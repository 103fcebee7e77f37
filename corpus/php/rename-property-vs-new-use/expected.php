<?php

class Cart
{
    private $lines = [];

    public function count()
    {
        return count($this->lines);
    }

    public function last()
    {
    }

    public function more()
    {
<<<<<<< left -- pleach: `items` is now `lines`
=======
        return $this->items[0];
>>>>>>> right
    }
}
