<?php

class A
{
    private readonly int $n;

    public function last()
    {
    }
}
