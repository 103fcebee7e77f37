<?php

foreach ($rows as $row) {
<<<<<<< left -- pleach: right added `break;`, left put it in another loop
    foreach ($hosts as $host) {
        start($row);
=======
        start($row);
        if ($row->bad) {
            break;
>>>>>>> right
        send($row);
        finish($row);
    }
}
