<?php
function first() {}
function slug($text) { return strtolower($text); }
