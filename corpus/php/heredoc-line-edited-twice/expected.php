<?php

echo <<<TEXT
<<<<<<< left
1 two
=======
one 2
>>>>>>> right
TEXT;
