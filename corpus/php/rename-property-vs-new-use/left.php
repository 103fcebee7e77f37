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
}
