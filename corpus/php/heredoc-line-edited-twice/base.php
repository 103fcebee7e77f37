<?php

echo <<<TEXT
one two
TEXT;
