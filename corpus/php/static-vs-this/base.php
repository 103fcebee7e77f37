<?php

class A
{
    private $n = 1;

    public function run()
    {
        echo 'a';
        echo 'b';
    }
}
