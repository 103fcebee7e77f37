<?php

function run($name): void
{
    echo $name;
    echo 'a';
    echo 'b';
}
