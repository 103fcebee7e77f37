<?php

function run($user)
{
    echo $user;
    echo 'a';
    echo 'b';
<<<<<<< left -- pleach: `name` is now `user`
=======
    echo "Bye $name";
>>>>>>> right
}
