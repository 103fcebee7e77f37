<?php

interface Shape
{
    public function area();
    public function sides();
}

function last()
{
}
