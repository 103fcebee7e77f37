<?php

class A
{
    function run()
    {
    }
}
