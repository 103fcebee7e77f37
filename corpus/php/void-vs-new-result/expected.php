<?php

function run($name): void
{
    echo $name;
    echo 'a';
    echo 'b';
<<<<<<< left -- pleach: right added `return 1;`, left took its function with a result away
=======
    return 1;
>>>>>>> right
}
