<?php
class Cart
{
    private string $name;
}
