<?php
switch (TRUE) {
    case CI:
        exit(0);
        break;
    case DEBUG:
        trace();
        break;
}
