<?php
$mode = match (true) {
    Env::CI => 'batch',
    default => 'plain',
};
