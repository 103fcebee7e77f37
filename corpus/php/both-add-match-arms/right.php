<?php

echo match ($n) {
    1 => 'one',
    0 => 'none',
    default => 'many',
};
