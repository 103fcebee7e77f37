<?php

function run($n): void
{
    echo 'a';
    echo 'b';
}
