<?php

enum Code: int
{
    case A = 1;
    case B = 2;
    case C = 3;
<<<<<<< left -- pleach: `4` would stand twice where all values were distinct
    case X = 4;
=======
    case Y = 4;
>>>>>>> right
}
