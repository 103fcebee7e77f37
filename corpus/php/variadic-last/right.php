<?php

function f(
    $a,
    $b,
    $c
) {
}
