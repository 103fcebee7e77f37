<?php
$mode = match (true) {
    Env::CI => 'batch',
    Env::QUIET => 'silent',
    default => 'plain',
};
