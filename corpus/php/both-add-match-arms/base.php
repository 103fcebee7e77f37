<?php

echo match ($n) {
    1 => 'one',
    default => 'many',
};
