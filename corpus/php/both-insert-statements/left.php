<?php

function run($name)
{
    echo $name;
    echo 'a';
    save();
    echo 'b';
}
