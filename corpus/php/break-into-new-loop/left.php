<?php

foreach ($rows as $row) {
    foreach ($hosts as $host) {
        start($row);
        send($row);
        finish($row);
    }
}
