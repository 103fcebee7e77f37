<?php

/**
 * @param int|float $n The count
 * @return int The double
 */
function twice($n)
{
    return $n * 2;
}
