<?php

class A
{
    private int $n;

    public function last()
    {
    }
}
