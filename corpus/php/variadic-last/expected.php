<?php

function f(
    $a,
<<<<<<< left -- pleach: the result would not parse: syntax error at `,…`
    ...$b
=======
    $b,
    $c
>>>>>>> right
) {
}
