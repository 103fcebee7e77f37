<?php

class A
{
    private function run()
    {
    }
}
