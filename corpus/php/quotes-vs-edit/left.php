<?php

$a = f('x', 1);
