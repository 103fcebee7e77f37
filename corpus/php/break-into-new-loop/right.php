<?php

foreach ($rows as $row) {
    start($row);
    if ($row->bad) {
        break;
    }
    send($row);
    finish($row);
}
