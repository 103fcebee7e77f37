<?php
switch (TRUE) {
    case CI:
        exit(0);
        break;
}
