<?php

switch ($n) {
    case 7:
<<<<<<< left -- pleach: both sides added `case 7`, differently: left has `…echo 'seven';…`, right `…echo 'week';…`
        echo 'seven';
=======
        echo 'week';
>>>>>>> right
        break;
    case 1:
        echo 'one';
        break;
    case 2:
        echo 'two';
        break;
    case 3:
        echo 'three';
        break;
}
