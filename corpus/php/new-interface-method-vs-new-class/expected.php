<?php

interface Shape
{
    public function area();
<<<<<<< left -- pleach: `Dot` would not implement `sides`
    public function sides();
=======
>>>>>>> right
}

function last()
{
}

<<<<<<< left -- pleach: `Dot` would not implement `sides`
=======
class Dot implements Shape
{
    public function area()
    {
        return 0;
    }
}
>>>>>>> right
