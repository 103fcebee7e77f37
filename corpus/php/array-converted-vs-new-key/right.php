<?php

$a = array('x' => 1, 'y' => 2, 'z' => 3);
