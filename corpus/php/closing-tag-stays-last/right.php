<?php

function a()
{
}

function b()
{
}
