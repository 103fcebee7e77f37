<?php
$mode = match (true) {
    Env::CI => 'batch',
    Env::DEBUG => 'verbose',
    default => 'plain',
};
