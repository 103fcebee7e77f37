<?php

/**
 * @param int $n The count
 * @return int The double
 */
function twice($n)
{
    return $n * 2;
}
