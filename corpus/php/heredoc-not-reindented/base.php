<?php

function show($on)
{
    $text = <<<TEXT
  a } '
TEXT;
    printf($text, 1);
}
