<?php

enum Suit: string
{
    case Hearts = 'H';
}
