<?php

/**
 * @param int|float $n The count
 * @return int
 */
function twice($n)
{
    return $n * 2;
}
