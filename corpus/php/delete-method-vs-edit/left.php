<?php

class Cart
{
    private $items = [];

    public function last()
    {
    }
}
