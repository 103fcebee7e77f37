<?php
class Cart
{
    public function count(): int { return 0; }
}
