<?php
function read($in) {
    return [
        'version' => $in->byte(),
<<<<<<< left -- pleach: both sides added code here that acts on `in`, so the order may matter
        'flags' => $in->byte(),
=======
        'length' => $in->byte(),
>>>>>>> right
    ];
}
