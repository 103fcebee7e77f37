<?php

function show($on)
{
    if ($on) {
        $text = <<<TEXT
  a } '
TEXT;
        printf($text, 2);
    }
}
