<?php

function run($name)
{
    echo $name;
    echo 'a';
<<<<<<< left
    save();
=======
    close();
>>>>>>> right
    echo 'b';
}
