<?php
function read($in) {
    return [
        'version' => $in->byte(),
    ];
}
