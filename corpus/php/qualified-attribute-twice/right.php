<?php
class Cart
{
    #[ORM\Column(nullable: true)]
    private string $name;
}
