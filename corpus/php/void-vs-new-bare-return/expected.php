<?php

function run($n): void
{
    echo 'a';
    if ($n) {
        return;
    }
    echo 'b';
}
