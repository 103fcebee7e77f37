<?php

$a = f("y", 1);
