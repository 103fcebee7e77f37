<?php

use App\Tax;

function a()
{
    return 0;
}

function b()
{
    return Tax::RATE;
}
