<?php

echo <<<TEXT
one 2
TEXT;
