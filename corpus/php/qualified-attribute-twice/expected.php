<?php
class Cart
{
<<<<<<< left
    #[ORM\Column(length: 40)]
=======
    #[ORM\Column(nullable: true)]
>>>>>>> right
    private string $name;
}
