<?php

function run($user)
{
    echo $user;
    echo 'a';
    echo 'b';
}
