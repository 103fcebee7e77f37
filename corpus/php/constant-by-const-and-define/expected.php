<?php
const ROOT = '/srv';
<<<<<<< left -- pleach: `LIMIT` would be declared twice
const LIMIT = 10;
=======
define('LIMIT', 20);
>>>>>>> right
