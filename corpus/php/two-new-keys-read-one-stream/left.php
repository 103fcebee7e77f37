<?php
function read($in) {
    return [
        'version' => $in->byte(),
        'flags' => $in->byte(),
    ];
}
