<?php
switch (TRUE) {
    case CI:
        exit(0);
        break;
<<<<<<< left
    case DEBUG:
        trace();
=======
    case QUIET:
        mute();
>>>>>>> right
        break;
}
