<?php

function run($name)
{
    echo $name;
    echo 'a';
    echo 'b';
    return 1;
}
