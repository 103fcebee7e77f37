<?php

function run($name)
{
    echo $name;
    echo 'a';
    close();
    echo 'b';
}
