<?php

class A
{
    private $n = 1;

    public static function run()
    {
        echo 'a';
        echo 'b';
    }
}
