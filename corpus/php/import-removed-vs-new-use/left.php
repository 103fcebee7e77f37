<?php

function a()
{
    return 0;
}

function b()
{
    return 1;
}
