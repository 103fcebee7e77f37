<?php

class A
{
<<<<<<< left
    public function run()
=======
    private function run()
>>>>>>> right
    {
    }
}
