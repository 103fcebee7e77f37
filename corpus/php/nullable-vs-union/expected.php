<?php

<<<<<<< left -- pleach: the result would not parse: syntax error at `|string $a)…`
function f(?int $a)
=======
function f(int|string $a)
>>>>>>> right
{
}
