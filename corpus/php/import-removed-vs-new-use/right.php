<?php

use App\Tax;

function a()
{
    return new Tax();
}

function b()
{
    return Tax::RATE;
}
