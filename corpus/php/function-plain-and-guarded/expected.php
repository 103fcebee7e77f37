<?php
function first() {}
<<<<<<< left -- pleach: `slug` would be declared twice
function slug($text) { return strtolower($text); }
=======
>>>>>>> right
if (!function_exists('slug')) {
<<<<<<< left -- pleach: `slug` would be declared twice
=======
    function slug($text) { return trim($text); }
>>>>>>> right
}
