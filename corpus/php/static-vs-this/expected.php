<?php

class A
{
    private $n = 1;

    public static function run()
    {
        echo 'a';
        echo 'b';
<<<<<<< left -- pleach: right added `$this->n`, left took its instance away
=======
        echo $this->n;
>>>>>>> right
    }
}
