<?php

interface Shape
{
    public function area();
}

function last()
{
}
