<?php

function run($name)
{
    echo $name;
    echo 'a';
    echo 'b';
    echo "Bye $name";
}
