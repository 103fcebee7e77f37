<?php

class A
{
    public function run()
    {
    }
}
