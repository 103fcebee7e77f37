<?php

switch ($n) {
    case 1:
        echo 'one';
<<<<<<< left -- pleach: `case 1` would fall through into `case 7`
=======
        break;
    case 7:
        echo 'seven';
        break;
>>>>>>> right
    case 2:
        echo 'two';
        break;
    case 3:
        echo 'three';
        break;
}
