<?php

interface Shape
{
    public function area();
}

function last()
{
}

class Dot implements Shape
{
    public function area()
    {
        return 0;
    }
}
