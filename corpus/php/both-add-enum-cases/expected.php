<?php

enum Suit: string
{
    case Hearts = 'H';
    case Clubs = 'C';
    case Spades = 'S';
}
