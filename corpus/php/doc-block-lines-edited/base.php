<?php

/**
 * @param int $n The count
 * @return int
 */
function twice($n)
{
    return $n * 2;
}
