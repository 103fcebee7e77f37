<?php
class Cart
{
    #[ORM\Column(length: 40)]
    private string $name;
}
