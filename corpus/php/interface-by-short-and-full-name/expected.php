<?php
class Cart
<<<<<<< left
    implements Countable
=======
    implements \Countable
>>>>>>> right
{
    public function count(): int { return 0; }
}
