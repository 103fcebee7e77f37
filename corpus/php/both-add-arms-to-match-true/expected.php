<?php
$mode = match (true) {
    Env::CI => 'batch',
<<<<<<< left
    Env::DEBUG => 'verbose',
=======
    Env::QUIET => 'silent',
>>>>>>> right
    default => 'plain',
};
