<?php

enum Suit: string
{
    case Hearts = 'H';
    case Spades = 'S';
}
