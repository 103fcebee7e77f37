<?php

enum Code: int
{
    case A = 1;
    case B = 2;
    case C = 3;
}
