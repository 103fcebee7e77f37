<?php

echo match ($n) {
    1 => 'one',
    2 => 'two',
    0 => 'none',
    default => 'many',
};
