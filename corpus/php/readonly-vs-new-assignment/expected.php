<?php

class A
{
    private readonly int $n;

    public function last()
    {
    }

    public function more()
    {
<<<<<<< left -- pleach: left forbade writing to `n`, right added a use of it
=======
        $this->n += 1;
>>>>>>> right
    }
}
