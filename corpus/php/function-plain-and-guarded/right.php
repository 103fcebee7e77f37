<?php
function first() {}
if (!function_exists('slug')) {
    function slug($text) { return trim($text); }
}
