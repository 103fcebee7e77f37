<?php

class A
{
    public static function run()
    {
    }
}
