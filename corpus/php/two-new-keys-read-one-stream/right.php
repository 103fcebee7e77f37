<?php
function read($in) {
    return [
        'version' => $in->byte(),
        'length' => $in->byte(),
    ];
}
