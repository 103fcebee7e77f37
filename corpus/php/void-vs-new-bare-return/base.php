<?php

function run($n)
{
    echo 'a';
    echo 'b';
}
