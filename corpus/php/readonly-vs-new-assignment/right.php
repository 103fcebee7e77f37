<?php

class A
{
    private int $n;

    public function last()
    {
    }

    public function more()
    {
        $this->n += 1;
    }
}
