<?php

function run($n)
{
    echo 'a';
    if ($n) {
        return;
    }
    echo 'b';
}
