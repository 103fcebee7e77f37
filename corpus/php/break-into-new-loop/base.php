<?php

foreach ($rows as $row) {
    start($row);
    send($row);
    finish($row);
}
