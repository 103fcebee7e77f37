<?php

class A
{
    static function run()
    {
    }
}
